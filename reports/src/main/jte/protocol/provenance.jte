@import org.etcslog.reports.internal.text.DocumentWords
@param Protocol.Page page
@param DocumentWords words
!{var p = page.provenance();}
<section id="provenance">
<h2>${words.get("provenance")}</h2>
<table class="grid">
<tr><th class="label">${words.get("attempt")}</th><td>${page.summary().attempt()}</td></tr>
<tr><th>etcslog</th><td>${page.version()}</td></tr>
<tr><th>${words.get("pack")}</th><td>${page.summary().caseId()}<div class="hash">SHA-256 ${p.packHash()}</div></td></tr>
<tr><th>${words.get("sheet")}</th><td>@for(var s : p.sheets())<div class="hash">${s}</div>@else${words.get("none")}@endfor</td></tr>
<tr><th>${words.get("zone")}</th><td>${p.zone()}</td></tr>
@if(p.anonymised())
<tr><th>${words.get("anonymised")}</th><td>${words.get("anonymised_meaning")}</td></tr>
@endif
@template.protocol.inputs(p.inputs(), words)
</table>
@if(!p.parameters().isEmpty())
<table class="grid">
<thead><tr><th>${words.get("parameter")}</th><th class="label">${words.get("value")}</th><th class="label">${words.get("origin")}</th></tr></thead>
@for(var s : p.parameters())
<tr><td><b>${s.name()}</b><small>${s.text()}</small></td><td><span class="${s.value().isEmpty() ? "field empty" : "field"}" data-parameter="${s.name()}" data-label="${s.name()}" data-example="${s.example()}">${s.value()}</span></td><td>${s.origin()}</td></tr>
@endfor
</table>
@endif
</section>
