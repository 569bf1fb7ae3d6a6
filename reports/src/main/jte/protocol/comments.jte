@import org.etcslog.reports.internal.text.DocumentWords
@param VerdictScreen summary
@param FormValues form
@param DocumentWords words
@if(!summary.deviations().isEmpty())
<small>${words.get("deviations")}</small>@for(var d : summary.deviations())<p class="deviation">${d}</p>@endfor
@endif
@template.protocol.blank(form.field("remarks"))
