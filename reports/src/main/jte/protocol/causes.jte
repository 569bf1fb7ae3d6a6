@import org.etcslog.reports.internal.text.DocumentWords
@import org.jspecify.annotations.Nullable
@param Analysis analysis
@param @Nullable TrafficSection radio
@param DocumentWords words
@if(analysis.present())
<div class="analysis">
@if(analysis.engineers() != null)
<h3>${words.get("engineers_analysis")}: ${analysis.engineers().by()}</h3>
<p class="text">${analysis.engineers().text()}</p>
@if(analysis.own())<h3 class="own">${words.get("own_analysis")}</h3>@endif
@endif
@if(analysis.divergence() != null)@template.protocol.divergence(analysis.divergence(), words)@endif
@if(!analysis.causes().isEmpty())<h3>${words.get("causes")}</h3>@endif
@for(var c : analysis.causes())
<div class="finding">
<p><b>${c.rank()}. ${c.party()}:</b> ${c.summary()} @if(!c.clause().isEmpty())<span class="quiet">(${c.clause()})</span>@endif</p>
@template.protocol.cited(c.evidence())
@if(!c.next().isEmpty())<p><b>${words.get("next")}:</b> ${c.next()}</p>@endif
</div>
@endfor
@if(!analysis.consequences().isEmpty())<h3>${words.get("consequences")}</h3>@endif
@template.protocol.cited(analysis.consequences())
@if(radio != null)<h3>${words.get("traffic")}</h3>@template.protocol.timing(radio, words)@endif
</div>
@endif
