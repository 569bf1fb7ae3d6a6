@import org.etcslog.reports.internal.text.DocumentWords
@param String title
@param FormValues form
@param boolean paper
@param DocumentWords words
<h2>${words.get("procedure")}</h2>
<p class="quiet lead-in">${form.wording()}</p>
<table class="grid steps">
<thead><tr><th class="number">${words.get("step_number")}</th><th class="description">${words.get("description")}</th><th class="nest">@template.protocol.head(title, form, words)</th></tr></thead>
@for(var s : form.steps())
<tr id="${s.anchor()}">
<td class="${s.failed() ? "number failed" : "number"}">${s.id()}</td>
<td><div class="text">${s.text()}</div>@template.protocol.remarks(s, words)</td>
<td class="nest">@template.protocol.checks(s, form, paper, words)</td>
</tr>
@endfor
</table>
