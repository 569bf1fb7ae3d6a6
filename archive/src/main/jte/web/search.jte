@param SearchPage page
@param ValueFormats show
<!DOCTYPE html>
!{var address = page.address();}
!{var hits = page.hits();}
!{var bars = page.histogram().bars();}
<html lang="en">
@template.web.head(address.query().isEmpty() ? "Everything" : address.query())
<body>
@template.web.bar(address.query())
<main>
  @if(page.error() != null)<pre class="error" role="alert">${page.error()}</pre>@endif
  @if(!page.examples().isEmpty())
  <p class="examples">Try
    @for(var query : page.examples())<a href="${show.search(query)}">${query}</a>@endfor
  </p>
  <details class="help">
    <summary>How to ask</summary>
    <p>Fields: <code>${page.fields()}</code>, and every variable of the specifications.</p>
    <p>Values: <code>40</code>, <code>&lt;=40</code>, <code>[10 TO 40]</code>, <code>(TR OR PT)</code>, <code>PLK-3*</code>,
      <code>"two words"</code>, or <code>*</code> for any. Speeds are in km/h, and times in UTC.</p>
    <p>All conditions must hold, unless you join them with <code>OR</code>, <code>NOT</code> and brackets.</p>
  </details>
  @endif
  @for(var note : hits.notes())
  <p class="${note.startsWith("time is") ? "quiet span" : "note"}">${note}</p>
  @endfor

  @if(page.error() == null)
  <div class="found">
    <section>
      <div class="card">
        <div class="heading">
          <h1 id="total">${show.hits(hits.total())}</h1>
          @if(!bars.isEmpty())
          <span class="quiet">One bar per ${page.histogram().unit()}; the highest has ${show.number(page.peak())}</span>
          @endif
        </div>
        @if(!bars.isEmpty())
        <figure id="histogram">
          <svg viewBox="0 0 ${bars.size()} 100" preserveAspectRatio="none" aria-label="Hits over time">
            @for(int at = 0; at < bars.size(); at++)
              !{var bar = bars.get(at);}
              @if(bar.hits() > 0)
              <a href="${address.during(bar)}">
                <title>${show.roundTime(bar.from())}: ${show.hits(bar.hits())}</title>
                <rect class="column" x="${at}" y="0" width="1" height="100"/>
                <rect class="bar" x="${at}.08" y="${100 - page.height(bar)}" width="0.84" height="${page.height(bar)}"/>
              </a>
              @endif
            @endfor
          </svg>
          <figcaption>
            <span>${show.roundTime(bars.get(0).from())}</span>
            <span>${show.roundTime(bars.get(bars.size() - 1).to())} UTC</span>
          </figcaption>
        </figure>
        @endif
        @if(page.countable().size() > 1)
        <form id="count" action="/">
          <input type="hidden" name="q" value="${address.query()}">
          @for(int at = 0; at < 2; at++)
          !{var chosen = (address.countBy().size() == 2 ? address.countBy() : page.countable()).get(at);}
          <label><span class="quiet">${at == 0 ? "Count by" : "and"}</span>
            <select name="${at == 0 ? "rows" : "columns"}">
              @for(var field : page.countable())
              <option selected="${field.equals(chosen)}">${field}</option>
              @endfor
            </select>
          </label>
          @endfor
          <input type="submit" class="chip" value="Cross table">
        </form>
        @endif
      </div>

      @if(hits.cross() != null)
      <div class="card flush">
        !{var cross = hits.cross();}
        <table id="cross">
          <thead>
          <tr><th>${cross.rowField()}</th>@for(var column : cross.columns())<th class="number">${column}</th>@endfor</tr>
          </thead>
          @for(int r = 0; r < cross.rows().size(); r++)
          !{var row = cross.rows().get(r);}
          <tr>
            <td>${row}</td>
            @for(int c = 0; c < cross.columns().size(); c++)
            !{var cell = cross.cells().get(r).get(c);}
            <td class="number">
              @if(cell > 0)
              <a href="${address.cell(cross, row, cross.columns().get(c))}">${show.number(cell)}</a>
              @endif
            </td>
            @endfor
          </tr>
          @endfor
        </table>
      </div>
      @endif

      @if(!hits.hits().isEmpty())
      <div class="card flush">
        <table id="hits">
          <thead>
          <tr>
            <th aria-sort="${address.newestFirst() ? "descending" : "ascending"}">
              <a href="${address.reversed()}" title="Reverse the order">Time (UTC)</a>
            </th>
            <th class="number">Engine</th><th>Level</th><th>Mode</th><th class="number">km/h</th>
            <th class="wide">What happened</th><th>Run</th>
          </tr>
          </thead>
          <tbody>
          @for(var hit : hits.hits())
          <tr>
            <td class="time">${show.time(hit.time())}</td>
            <td class="number">${hit.engine()}</td>
            @if(hit.outcome() != null)
            <td colspan="3">@template.web.verdict(hit.outcome().verdict())</td>
            @else
            @template.web.state(hit.level(), hit.mode(), hit.speedKmh())
            @endif
            <td class="wide">
              <a class="summary" href="${address.hit(hit.id())}">${hit.summary()}</a>
              @if(hit.outcome() != null && hit.outcome().protocol() != null)
              <a class="chip" href="/protocol/${hit.id()}">Protocol</a>
              @endif
              @if(hit.time() != null)<a class="chip" href="${show.timeline(hit)}">Timeline</a>@endif
            </td>
            <td class="run quiet" title="${hit.run()}">${hit.run()}</td>
          </tr>
          @endfor
          </tbody>
        </table>
      </div>
      @endif

      @if(page.pages() > 1 || address.page() > 1)
      <nav class="pages" aria-label="Pages">
        @if(address.page() > 1)
        <a class="chip" rel="prev" href="${address.toPage(address.page() - 1)}">Previous</a>
        @endif
        <span class="quiet">Page ${address.page()} of ${show.number(page.pages())}</span>
        @if(address.page() < page.pages())
        <a class="chip" rel="next" href="${address.toPage(address.page() + 1)}">Next</a>
        @endif
      </nav>
      @endif
    </section>

    <aside aria-label="Narrow the search">
      @for(var facet : page.facets())
      <div class="facet" id="facet-${facet.field()}">
        <h2>${facet.field()}</h2>
        @for(var count : facet.counts())
        <a href="${address.narrowed(facet.field(), count.value())}" title="${count.value()}">
          <span>${count.value()}</span> <span class="quiet">${show.number(count.hits())}</span>
        </a>
        @endfor
        @if(facet.more())<a class="all" href="${address.unfolding(facet.field())}">All values</a>@endif
      </div>
      @endfor
    </aside>
  </div>
  @endif
</main>
</body>
</html>
