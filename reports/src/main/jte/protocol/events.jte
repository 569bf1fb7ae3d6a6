@import org.etcslog.reports.internal.text.DocumentWords
@param EventList events
@param DocumentWords words
<section id="events">
<h2>${words.get("events")}</h2>
<p id="filters" class="tools" hidden="hidden">
@if(events.stepOptions().isEmpty())
<select id="filter-step" hidden="hidden"></select>
@else
<label>${words.get("step")} <select id="filter-step"><option value="">${words.get("all")}</option>@for(var o : events.stepOptions())<option value="${o.value()}">${o.label()}</option>@endfor</select></label>
@endif
<label>${words.get("kind")} <select id="filter-kind"><option value="">${words.get("all")}</option>@for(var o : events.kindOptions())<option value="${o.value()}">${o.label()}</option>@endfor</select></label>
<label>${words.get("search")} <input id="filter-text" type="search"/></label>
<label><input id="filter-cited" type="checkbox"/> ${words.get("cited_only")}</label>
<output id="events-shown"></output>
</p>
<div class="records">
<div class="columns"><span>${words.get("time")}</span><span>${words.get("step")}</span><span>${words.get("kind")}</span><span>${words.get("state")}</span><span>${words.get("record")}</span><span>${words.get("place")}</span></div>
@for(var r : events.rows())
<details class="${r.cited() ? "is-cited" : null}" data-steps="${r.steps()}" data-kind="${r.kind().value()}"><summary><span>${r.time()}</span><span>${r.step()}</span><span>${r.kind().label()}</span><span>${r.state()}</span><span>${r.summary()}</span><span>${r.place()}</span></summary><pre id="${r.anchor()}">${r.fields().isEmpty() ? words.get("fields_omitted") : r.fields()}</pre></details>
@endfor
</div>
@if(!events.omitted().isEmpty())<p class="quiet">${events.omitted()}</p>@endif
</section>
