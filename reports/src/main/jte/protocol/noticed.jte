@param Analysis.Noticed n
<div class="finding">
<p>${n.summary()} @if(!n.source().isEmpty())<span class="quiet">(${n.source()})</span>@endif</p>
@template.protocol.cited(n.evidence())
</div>
