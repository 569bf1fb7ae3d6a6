@import org.etcslog.reports.internal.text.DocumentWords
@param String label
@param String text
<tr><th class="label">${label}</th><td class="text">${DocumentWords.orDash(text)}</td></tr>
