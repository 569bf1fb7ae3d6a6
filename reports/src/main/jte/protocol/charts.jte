@import org.etcslog.reports.internal.text.DocumentWords
@param Pictures pictures
@param boolean paper
@param DocumentWords words
@if(pictures.overTime() != null)
<section id="charts">
<h2>${words.get("charts")}</h2>
@if(!paper)
<p id="chart-tools" class="tools" hidden="hidden"><output id="readout" aria-live="off">${words.get("zoom_hint")}</output><button id="zoom-in" type="button" aria-label="${words.get("zoom_in")}">+</button><button id="zoom-left" type="button" aria-label="${words.get("earlier")}">←</button><button id="zoom-right" type="button" aria-label="${words.get("later")}">→</button><button id="zoom-reset" type="button">${words.get("zoom_reset")}</button></p>
@endif
<div id="chart-time" class="chart">$unsafe{pictures.overTime().markup()}</div>
@if(pictures.overDistance() != null)
<div id="chart-distance" class="chart">$unsafe{pictures.overDistance().markup()}</div>
@endif
</section>
@endif
