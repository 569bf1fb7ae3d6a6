@import org.etcslog.reports.internal.text.DocumentWords
@param String title
@param FormValues form
@param DocumentWords words
<table class="checks"><tr>@if(form.interfaces())<th class="at">${words.get("interface")}</th>@endif<th>${title}</th><th class="status">OK?</th></tr></table>
