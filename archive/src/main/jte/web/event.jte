@import java.util.Objects
@param EventPage page
@param ValueFormats show
<!DOCTYPE html>
!{var address = page.address();}
!{var event = page.event();}
<html lang="en">
@template.web.head(event.summary())
<body>
@template.web.bar(address.query())
<main>
  <p class="back"><a href="${address.link()}">← Back to the hits</a></p>
  <div class="card">
    <h1>${event.summary()}</h1>
    <dl>
      <div><dt>Time (UTC)</dt><dd>${show.time(event.time())}</dd></div>
      <div><dt>Kind</dt><dd>${event.kind().id()}</dd></div>
      @if(event.engine() != null)<div><dt>Engine</dt><dd>${event.engine()}</dd></div>@endif
      @if(event.position() != null)
      <div>
        <dt>LRBG</dt><dd>${event.position().nidC()}/${event.position().nidBg()}</dd>
      </div>
      @endif
      @if(event.rbc() != null)<div><dt>RBC</dt><dd>${event.rbc()}</dd></div>@endif
      <div><dt>Run</dt><dd>${page.run()}</dd></div>
      @if(event.offset() != null)<div><dt>Offset</dt><dd>${event.offset()}</dd></div>@endif
      @if(event.line() != null)<div><dt>Line</dt><dd>${event.line()}</dd></div>@endif
    </dl>
    @for(var note : event.notes())<p class="note">${note}</p>@endfor
    <p class="actions">
      @if(page.timeline() != null)<a class="chip" href="${page.timeline()}">Timeline</a>@endif
      @if(page.sameMinute() != null)
      <a class="chip" href="${show.search(page.sameMinute())}">All sources in this minute</a>
      @endif
      <a class="chip" href="/original/${page.entry().number()}">Download the original</a>
      <span class="quiet">Driver ids are hidden here, but stay in the original.</span>
    </p>
  </div>

  <div class="halves">
    <section>
      <div class="card flush">
        <h2>Before and after</h2>
        <table id="context">
          <thead>
          <tr><th>Time (UTC)</th><th>Level</th><th>Mode</th><th class="number">km/h</th><th class="wide">What happened</th></tr>
          </thead>
          <tbody>
          @for(var near : page.context())
          <tr aria-current="${near.current() ? "true" : null}">
            <td class="time">${show.time(near.event().time())}</td>
            @template.web.state(Objects.toString(near.event().level(), null), Objects.toString(near.event().mode(), null), near.event().speedKmh())
            <td class="wide">@if(!page.foreign(near.event()).isEmpty())<span class="mode foreign">${page.foreign(near.event())}</span>@endif
              <a class="summary" href="${address.hit(near.id())}">${near.event().summary()}</a></td>
          </tr>
          @endfor
          </tbody>
        </table>
      </div>
      @if(!page.results().isEmpty())
      <div class="card flush">
        <h2>Attempts begun in the hour before</h2>
        <table id="results">
          @for(var hit : page.results())
          <tr>
            <td class="time">${show.time(hit.time())}</td>
            <td>@template.web.verdict(hit.outcome().verdict())</td>
            <td class="wide"><a class="summary" href="${address.hit(hit.id())}">${hit.outcome().caseId()}</a></td>
            <td>@if(hit.outcome().protocol() != null)<a class="chip" href="/protocol/${hit.id()}">Protocol</a>@endif</td>
          </tr>
          @endfor
        </table>
      </div>
      @endif
    </section>

    @if(!event.fields().isEmpty())
    <section id="fields" class="card flush">
      <h2>Decoded</h2>
      @if(!page.header().isEmpty())
      <details open="${page.payload().isEmpty()}">
        <summary>The recorder's header</summary>
        @template.web.fields(page.header(), page, show)
      </details>
      @endif
      @template.web.fields(page.payload(), page, show)
      @if(!event.hex().isEmpty())<p id="hex">${event.hex()}</p>@endif
    </section>
    @endif
  </div>
</main>
</body>
</html>
