@import org.etcslog.reports.internal.text.DocumentWords
@param Protocol.Page page
@param DocumentWords words
!{var form = page.form();}
<h2>${words.get("case_description")}</h2>
<table class="grid">
@template.protocol.row(words.get("esc_type"), form.document("esc_type"))
@template.protocol.row(words.get("case_id"), form.documentId())
@template.protocol.row(words.get("case_title"), page.summary().title())
@template.protocol.row(words.get("version"), form.document("version"))
@template.protocol.row(words.get("author"), form.document("author"))
@template.protocol.row(words.get("objective"), form.objective())
@if(!form.document("site").isEmpty())
@template.protocol.row(words.get("site"), form.document("site"))
@endif
@template.protocol.row(words.get("scope"), form.document("scope"))
@template.protocol.row(words.get("hints"), form.document("hints"))
<tr><th>${words.get("history")}</th>@if(form.history().isEmpty())<td>–</td>@else<td>
<table class="history">
<tr><th>${words.get("version")}</th><th>${words.get("as_of")}</th><th>${words.get("step")}</th><th>${words.get("change")}</th></tr>
@for(var line : form.history())<tr>@for(var cell : line)<td>${cell}</td>@endfor</tr>@endfor
</table>
</td>@endif</tr>
@template.protocol.notes(form, words)
</table>
@template.protocol.conditions(words.get("start_conditions"), words.get("conditions"), form.start(), form.field("start_speed"), form, page.paper(), words)
@template.protocol.procedure(words.get("checkpoints"), form, page.paper(), words)
@template.protocol.conditions(words.get("end_conditions"), words.get("checkpoints"), form.end(), form.field("end_speed"), form, page.paper(), words)
@template.protocol.legend(form, words)
<table class="grid">@template.protocol.overall(page.summary(), form, words)</table>

<h2>${words.get("further")}</h2>
<table class="grid">
@template.protocol.circumstances(form, words)
<tr><th>${words.get("remarks")}</th><td colspan="2">@template.protocol.comments(page.summary(), form, words)</td></tr>
</table>

<h2 id="analysis">${form.tracksideSection() ? words.get("cause_trackside") : words.get("cause_jru")}</h2>
@template.protocol.causes(page.analysis(), page.radio(), words)
@if(!page.analysis().present())<p class="quiet">${words.get("only_for_nok")}</p>@endif
