@import org.etcslog.reports.internal.text.DocumentWords
@param StepRow step
@param FormValues form
@param boolean paper
@param DocumentWords words
<table class="checks">
@for(var c : step.checkpoints())
<tr id="${c.anchor()}" class="${c.failed() ? "contradicted" : null}">
@if(form.interfaces())<td class="at">${c.at()}</td>@endif
<td class="id">${c.id()}</td>
@if(paper || c.evidence().isEmpty())
<td>${c.text()}@if(!c.remark().isEmpty())<small>${c.remark()}</small>@endif@template.protocol.asked(c.asks(), paper)</td>
@else
<td><details class="evidence"><summary>${c.text()}@if(!c.remark().isEmpty())<small>${c.remark()}</small>@endif</summary>@template.protocol.cited(c.evidence())</details>@template.protocol.asked(c.asks(), paper)</td>
@endif
<td class="status ${c.status().id()}"><b>${c.status().sign()}</b> ${c.status().label()}@if(c.tickable() && !paper)<label class="tick" hidden="hidden">@if(c.confirmed())<input type="checkbox" autocomplete="off" value="${c.id()}" checked="checked"/>@else<input type="checkbox" autocomplete="off" value="${c.id()}"/>@endif ${words.get("tick")}</label>@endif</td>
</tr>
@endfor
</table>
