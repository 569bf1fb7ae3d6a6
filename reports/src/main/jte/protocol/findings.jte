@import org.etcslog.reports.internal.text.DocumentWords
@param Analysis analysis
@param DocumentWords words
@if(analysis.comparison() != null)
<section id="comparison">
<h2>${words.get("comparison")}</h2>
@template.protocol.noticed(analysis.comparison())
</section>
@endif
@if(!analysis.findings().isEmpty())
<section id="findings">
<h2>${words.get("findings")}</h2>
<p class="quiet">${words.get("findings_hint")}</p>
@for(var f : analysis.findings())@template.protocol.noticed(f)@endfor
</section>
@endif
