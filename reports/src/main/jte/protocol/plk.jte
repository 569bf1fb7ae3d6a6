@import org.etcslog.reports.internal.text.DocumentWords
@param Protocol.Page page
@param DocumentWords words
!{var form = page.form();}
<h2>${words.get("case_description")}</h2>
<table class="grid">
<tr><th class="label">${words.get("test_case")}</th><td>
<table class="halves"><tr>
<td class="number-of-case"><small>${words.get("number")}</small>${form.documentId()}</td>
<td class="narrow"><small>${words.get("version")}</small>${DocumentWords.orDash(form.document("version"))}</td>
<td><small>${words.get("title")}</small>${page.summary().title()}</td>
</tr></table>
<table class="halves"><tr>
<td><small>${words.get("reference")}</small>${DocumentWords.orDash(form.document("reference"))}</td>
<td>@template.protocol.labelled(form.field("protocol_number"))</td>
<td><small>${words.get("date")}</small>@template.protocol.known(form.date())</td>
</tr></table>
</td></tr>
@template.protocol.row(words.get("baseline"), form.document("baseline"))
@template.protocol.row(words.get("author"), form.document("author"))
@template.protocol.row(words.get("objective"), form.objective())
@if(!form.document("hints").isEmpty())
@template.protocol.row(words.get("hints"), form.document("hints"))
@endif
@template.protocol.notes(form, words)
</table>
@template.protocol.conditions(words.get("start_conditions"), words.get("conditions"), form.start(), form.field("start_speed"), form, page.paper(), words)
@template.protocol.procedure(words.get("tested_at_interface"), form, page.paper(), words)
@template.protocol.conditions(words.get("end_conditions"), words.get("final_conditions"), form.end(), form.field("end_speed"), form, page.paper(), words)
@template.protocol.legend(form, words)
<table class="grid closing">
@template.protocol.overall(page.summary(), form, words)
<tr><th>${words.get("comment")}</th><td>@template.protocol.comments(page.summary(), form, words)</td></tr>
<tr><th>${words.get("field_conclusions")}</th><td>@template.protocol.blank(form.field("conclusions"))</td></tr>
</table>

@if(page.analysis().present())
<h2 id="analysis">${words.get("field_conclusions")}: ${words.get("cause_analysis")}</h2>
@endif
@template.protocol.causes(page.analysis(), page.radio(), words)

<h2>${words.get("further")}</h2>
<table class="grid">
@template.protocol.circumstances(form, words)
</table>
