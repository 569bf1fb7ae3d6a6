@import org.etcslog.reports.internal.text.DocumentWords
@param FormValues form
@param DocumentWords words
@if(!form.notes().isEmpty())
<tr><th class="label">${words.get("pack_notes")}</th><td>@for(var n : form.notes())<p>${n}</p>@endfor</td></tr>
@endif
