@import org.etcslog.reports.internal.text.DocumentWords
@param FormValues form
@param DocumentWords words
@if(!form.cited().isEmpty())
<section>
<h2>${words.get("evidence")}</h2>
<table class="grid citations">
<thead><tr><th class="narrow">${words.get("number")}</th><th class="clock">${words.get("time")}</th><th>${words.get("record")}</th><th class="label">${words.get("place")}</th></tr></thead>
@for(var c : form.cited())
@for(var e : c.evidence())
<tr><td class="${c.status().id()}">${c.id()} ${c.status().sign()}</td><td>${e.time()}</td><td>${e.statement()} @if(!e.summary().isEmpty() && !e.summary().equals(e.statement()))<span class="quiet">– ${e.summary()}</span>@endif</td><td>${e.place()}</td></tr>
@endfor
@endfor
</table>
</section>
@endif
