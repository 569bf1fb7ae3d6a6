@param IncidentPage page
@param ValueFormats show
<!DOCTYPE html>
!{var address = page.address();}
!{var incident = page.incident();}
<html lang="en">
@template.web.head(incident.summary().en())
<body>
@template.web.bar(address.query())
<main>
  <p class="back"><a href="${address.link()}">← Back to the hits</a></p>
  <div class="card">
    <h1>${incident.summary().en()}</h1>
    <p>${incident.cause().summary().en()}</p>
    <dl>
      <div><dt>Time (UTC)</dt><dd>${show.time(incident.time())}</dd></div>
      @if(incident.engine() != null)<div><dt>Engine</dt><dd>${incident.engine()}</dd></div>@endif
      @if(!page.archived().place().isEmpty())
      <div><dt>Place</dt><dd>${page.archived().place()}</dd></div>
      @endif
      <div><dt>Cause</dt><dd><a href="${show.search(page.sameCause())}" title="Find this cause elsewhere">${incident.cause().id()}</a></dd></div>
      <div><dt>Party</dt><dd>${incident.cause().party().id()}</dd></div>
      @if(incident.attempt() != null)<div><dt>Attempt</dt><dd>${incident.attempt()}</dd></div>@endif
    </dl>
    <p class="actions">
      <a class="chip" href="${page.timeline()}">Timeline</a>
      @if(page.events() != null)<a class="chip" href="${show.search(page.events())}">Its events</a>@endif
    </p>
  </div>
</main>
</body>
</html>
