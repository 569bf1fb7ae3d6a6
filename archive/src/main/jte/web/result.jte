@param ResultPage page
@param ValueFormats show
<!DOCTYPE html>
!{var address = page.address();}
!{var result = page.result();}
<html lang="en">
@template.web.head(result.attempt())
<body>
@template.web.bar(address.query())
<main>
  <p class="back"><a href="${address.link()}">← Back to the hits</a></p>
  <div class="card">
    <h1>
      @template.web.verdict(result.verdict().id())
      <span>${result.caseId()} ${result.title().en()}</span>
    </h1>
    <p>${result.reason().en()}</p>
    <dl>
      <div><dt>Start (UTC)</dt><dd>${show.time(result.start())}</dd></div>
      <div><dt>Attempt</dt><dd>${result.attempt()}</dd></div>
      @if(result.firstFailedStep() != null)
      <div><dt>First failed step</dt><dd>${result.firstFailedStep()}</dd></div>
      @endif
      @if(result.remarks() != null)<div><dt>Remarks</dt><dd>${result.remarks()}</dd></div>@endif
    </dl>
    <p class="actions">
      @if(page.hasProtocol())<a class="chip" href="/protocol/${page.id()}">Protocol</a>@endif
      @if(page.hasPdf())<a class="chip" href="/pdf/${page.id()}">PDF</a>@endif
      @if(page.timeline() != null)<a class="chip" href="${page.timeline()}">Timeline</a>@endif
      @if(page.events() != null)<a class="chip" href="${show.search(page.events())}">Its events</a>@endif
      <a class="chip" href="/original/${page.entry().number()}">Download result.json</a>
    </p>
  </div>
  @if(!result.causes().isEmpty())
  <div class="card flush">
    <h2>Causes</h2>
    <table id="causes">
      @for(var cause : result.causes())
      <tr>
        <td><a href="${show.search(page.sameCause(cause))}" title="Find this cause elsewhere">${cause.id()}</a></td>
        <td class="quiet">${cause.party().id()}</td>
        <td class="wide">${cause.summary().en()}</td>
      </tr>
      @endfor
    </table>
  </div>
  @endif
  @if(!page.archived().inputs().isEmpty())
  <div class="card flush">
    <h2>Evaluated files</h2>
    <table id="inputs">
      @for(var input : page.archived().inputs())
      !{var download = page.download(input);}
      <tr>
        <td>${input.name()}</td>
        <td class="wide">
          @if(download != null)<a class="chip" href="${download}">Download the original</a>@else<span class="quiet">Not in this archive</span>@endif
        </td>
      </tr>
      @endfor
    </table>
  </div>
  @endif
</main>
</body>
</html>
