@import org.etcslog.reports.internal.text.DocumentWords
@param Protocol.Page page
@param DocumentWords words
!{var form = page.form();}
<h2>${words.get("case_description")}</h2>
<table class="grid">
<tr><th class="label">${words.get("test_case")}</th><td><table class="halves"><tr>
<td><small>${words.get("reference")}</small>${form.documentId()}</td>
<td class="narrow"><small>${words.get("version")}</small>${DocumentWords.orDash(form.document("version"))}</td>
<td><small>${words.get("title")}</small>${page.summary().title()}</td>
</tr></table></td></tr>
@template.protocol.row(words.get("specification"), form.document("baseline"))
@if(!form.document("reference").isEmpty())
@template.protocol.row(words.get("reference"), form.document("reference"))
@endif
@template.protocol.row(words.get("author"), form.document("author"))
@template.protocol.row(words.get("objective"), form.objective())
@template.protocol.row(words.get("figure"), form.document("figure"))
@template.protocol.notes(form, words)
</table>
@template.protocol.conditions(words.get("preconditions"), words.get("conditions"), form.start(), form.field("start_speed"), form, page.paper(), words)
@template.protocol.procedure(words.get("tested_at_interface"), form, page.paper(), words)
@template.protocol.conditions(words.get("end_conditions"), words.get("final_conditions"), form.end(), form.field("end_speed"), form, page.paper(), words)
@template.protocol.legend(form, words)
<table class="grid">
@template.protocol.overall(page.summary(), form, words)
@template.protocol.row(words.get("scope"), form.document("scope"))
@template.protocol.row(words.get("instructions"), form.document("hints"))
@template.protocol.row(words.get("btsf_sequence"), form.document("sequence"))
</table>

<h2>${words.get("additional")}</h2>
<table class="grid">
@template.protocol.circumstances(form, words)
<tr><th>${words.get("remarks")}</th><td colspan="2">@template.protocol.comments(page.summary(), form, words)</td></tr>
</table>

@if(page.analysis().present())
<h2 id="analysis">${words.get("remarks")}: ${words.get("cause_analysis")}</h2>
@endif
@template.protocol.causes(page.analysis(), page.radio(), words)
