@import org.etcslog.reports.internal.text.DocumentWords
@param FormValues form
@param DocumentWords words
<tr><th class="label">${words.get("configuration")}</th><td>@template.protocol.labelled(form.field("onboard_configuration"))</td><td>@template.protocol.labelled(form.field("rbc_configuration"))</td></tr>
<tr><th>${words.get("operational")}</th><td>@template.protocol.labelled(form.field("vehicle"))</td><td>@template.protocol.labelled(form.field("train_number"))</td></tr>
<tr><th rowspan="2">${words.get("site")}</th><td>@template.protocol.labelled(form.field("line"))</td><td>@template.protocol.labelled(form.field("station"))</td></tr>
<tr><td><table class="halves"><tr><td>@template.protocol.labelled(form.field("signal"))</td><td>@template.protocol.labelled(form.field("km"))</td></tr></table></td><td>@template.protocol.labelled(form.field("track"))</td></tr>
<tr><th>${words.get("date_time")}</th><td><small>${words.get("began")}</small>@template.protocol.known(form.began())</td><td><small>${words.get("ended")}</small>@template.protocol.known(form.ended())</td></tr>
<tr><th>${words.get("persons")}</th><td>@template.protocol.labelled(form.field("tester"))</td><td>@template.protocol.labelled(form.field("other_persons"))</td></tr>
<tr><th>${words.get("logfiles")}</th>
<td><small>${words.get("file_recorder")}</small>@template.protocol.known(form.file("recorder"))
@if(!form.file("rbc").isEmpty())<small>${words.get("file_rbc")}</small>@template.protocol.known(form.file("rbc"))@endif</td>
<td><small>${words.get("file_camcorder")}</small>@template.protocol.known(form.file("camcorder"))</td></tr>
