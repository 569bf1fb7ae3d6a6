@import org.etcslog.reports.internal.text.DocumentWords
@param TrafficSection radio
@param DocumentWords words
@if(!radio.directions().isEmpty())
<table class="grid figures">
<thead><tr><th>${words.get("direction")}</th><th class="n">${words.get("paired")}</th><th class="n">${words.get("fate_lost")}</th><th class="n">${words.get("fate_duplicate")}</th><th class="n">${words.get("fate_reordered")}</th><th class="n">${words.get("delay")}: ${words.get("median")}</th><th class="n">95 %</th><th class="n">${words.get("maximum")}</th></tr></thead>
@for(var d : radio.directions())
<tr><td>${d.name()}</td><td class="n">${d.counts().paired()}</td><td class="${d.counts().lost() == 0 ? "n" : "n failed"}">${d.counts().lost()}</td><td class="n">${d.counts().duplicates()}</td><td class="n">${d.counts().reordered()}</td><td class="n">${DocumentWords.orDash(d.median())}</td><td class="n">${DocumentWords.orDash(d.percentile95())}</td><td class="n">${DocumentWords.orDash(d.maximum())}</td></tr>
@endfor
</table>
@endif
@if(!radio.exchanges().isEmpty())
<table class="grid figures">
<thead><tr><th>${words.get("exchange")}</th><th class="n">${words.get("count")}</th><th class="n">${words.get("unanswered")}</th><th class="n">${words.get("minimum")}</th><th class="n">${words.get("maximum")}</th><th class="n">${words.get("slowest")}</th></tr></thead>
@for(var x : radio.exchanges())
<tr><td>${x.name()}</td><td class="n">${x.count()}</td><td class="${x.unanswered() == 0 ? "n" : "n failed"}">${x.unanswered()}</td><td class="n">${DocumentWords.orDash(x.shortest())}</td><td class="n">${DocumentWords.orDash(x.longest())}</td><td class="n"><a href="${x.anchor().isEmpty() ? null : "#" + x.anchor()}">${x.at()}</a></td></tr>
@endfor
</table>
@endif
@if(!radio.moreExchanges().isEmpty())<p class="quiet">${radio.moreExchanges()}</p>@endif
@if(!radio.silence().isEmpty())<p>${radio.silence()}</p>@endif
@for(var c : radio.caveats())<p class="quiet">${c}</p>@endfor
