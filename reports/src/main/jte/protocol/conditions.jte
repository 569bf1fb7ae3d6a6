@import org.etcslog.reports.internal.text.DocumentWords
@import org.jspecify.annotations.Nullable
@param String heading
@param String title
@param @Nullable StepRow step
@param FormValues.Blank speed
@param FormValues form
@param boolean paper
@param DocumentWords words
@if(step != null)
<h2>${heading}</h2>
<table class="grid steps conditions" id="${step.anchor()}">
<thead><tr><th class="driven">${words.get("as_driven")}</th><th class="nest">@template.protocol.head(title, form, words)</th></tr></thead>
<tr>
<td>
<table class="pairs">
<tr><th>${words.get("level")}</th><td>@template.protocol.known(step.level())</td></tr>
<tr><th>${words.get("mode")}</th><td>@template.protocol.known(step.mode())</td></tr>
<tr><th>${speed.label()}</th><td>@template.protocol.blank(speed)</td></tr>
</table>
@if(!step.text().equals(heading))<small class="text">${step.text()}</small>@endif
@template.protocol.remarks(step, words)
</td>
<td class="nest">@template.protocol.checks(step, form, paper, words)</td>
</tr>
</table>
@endif
