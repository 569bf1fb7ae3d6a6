@import org.etcslog.reports.internal.text.DocumentWords
@param VerdictScreen summary
@param FormValues form
@param DocumentWords words
<tr class="overall"><th class="label">${words.get("overall")}</th><td>
@for(var c : form.choices())<span class="${c.chosen() ? summary.verdict().id() : "unchosen"}">${c.chosen() ? "☒" : "☐"} ${c.label()}</span>@endfor
@if(form.undecided())
<span class="${summary.verdict().id()}">${summary.verdict().sign()} ${summary.verdict().label()}: ${summary.verdict().meaning()}</span>
@endif
@if(!summary.assessments().isEmpty())
@for(var a : form.rulings())<p class="text">${a}</p>@endfor<small>${words.get("own_verdict")}: ${summary.ownVerdict().label()}. ${summary.reason()}</small>
@endif
</td></tr>
