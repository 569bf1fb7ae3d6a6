@import org.etcslog.reports.internal.text.DocumentWords
@param Pictures pictures
@param DocumentWords words
@if(!pictures.displays().isEmpty())
<section id="dmi">
<h2>${words.get("dmi")}</h2>
<p class="quiet lead-in">${words.get("dmi_hint")}</p>
<div class="displays">@for(var d : pictures.displays())<div class="${d.shots().isEmpty() ? "display" : "display filmed"}">
<p><a href="#${d.anchor()}" class="${d.status().id()}" title="${d.status().label()}"><b>${d.step()}</b> ${d.status().sign()}</a> <span class="quiet">${d.time()}</span></p>
@if(d.sketch() != null)<div class="sketch">$unsafe{d.sketch().markup()}</div>@endif@for(var s : d.shots())<div class="shot"><img src="${s.uri()}" alt="${words.get("video_frame")}"/><small>${s.caption()}</small></div>@endfor
</div>@endfor</div>
</section>
@endif
