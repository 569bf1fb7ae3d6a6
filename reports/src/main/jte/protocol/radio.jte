@import org.etcslog.reports.internal.text.DocumentWords
@import org.jspecify.annotations.Nullable
@param Analysis analysis
@param @Nullable TrafficSection radio
@param DocumentWords words
@if(radio != null)
<section id="radio">
@if(!analysis.present())<h2>${words.get("traffic")}</h2>@template.protocol.timing(radio, words)@endif
@if(!radio.sequence().isEmpty())<h2>${words.get("sequence")}</h2>@endif
@for(var piece : radio.sequence())<div class="chart sequence">$unsafe{piece.markup()}</div>@endfor
@if(!radio.omitted().isEmpty())<p class="quiet">${radio.omitted()}</p>@endif
</section>
@endif
