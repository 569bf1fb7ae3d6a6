@import org.etcslog.reports.internal.text.DocumentWords
@param FormValues form
@param DocumentWords words
<p class="legend">@for(var b : form.legend())<span><b class="${b.id()}">${b.sign()} ${b.label()}:</b> ${b.meaning()}. </span>@endfor<span><b class="sample">${words.get("value")}:</b> ${words.get("recorded")}.</span></p>
