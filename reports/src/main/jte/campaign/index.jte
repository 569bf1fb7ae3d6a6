@import org.etcslog.reports.internal.text.DocumentWords
@param IndexPage page
@param DocumentWords words
<!DOCTYPE html>
<html lang="${words.language().id()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
<link rel="icon" href="data:,"/>
<title>${page.name()}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
<main>
<header>
  <p class="kicker">${words.get("generated")} ${page.version()}</p>
  <h1>${page.name()}</h1>
  @if(!page.facts().isEmpty())<p class="quiet">${page.facts()}</p>@endif
  @if(!page.progress().isEmpty())<p id="progress" class="reason">${page.progress()}</p>@endif
  @if(!page.counts().isEmpty())
  <table class="totals"><tr>
    @for(var c : page.counts())
    <td class="${c.count() == 0 ? "not-run" : c.look().id()}"><b>${c.count()}</b> ${c.look().sign()} ${c.label()}</td>
    @endfor
  </tr></table>
  @endif
</header>

<h2>${words.get("attempts")}</h2>
@if(page.driven().isEmpty())
<p>${words.get("no_attempts")}</p>
@else
<table class="grid campaign">
  <thead><tr><th class="case">${words.get("test_case")}</th><th class="case">${words.get("attempt")}</th><th class="outcome">${words.get("verdict")}</th><th>${words.get("why")}</th></tr></thead>
  @for(var row : page.driven())
  <tbody>
    @for(var a : row.attempts())
    <tr>
      @if(a.first())
      <td rowspan="${row.span()}"><b>${row.id()}</b><small>${row.title()}</small>@if(!row.note().isEmpty())<p class="nok">${row.note()}</p>@endif</td>
      @endif
      <td><a href="${a.result().protocol()}">${a.start().isEmpty() ? words.get("protocol") : a.start()}</a>@if(a.result().pdf() != null) · <a href="${a.result().pdf()}">PDF</a>@endif<small>${a.files()}</small></td>
      <td class="tint ${a.verdict().id()}"><b>${a.verdict().sign()} ${a.verdict().label()}</b>@if(!a.own().isEmpty())<small>${a.own()}</small>@endif</td>
      <td>${a.reason()}@if(!a.cause().isEmpty())<small>${a.cause()}</small>@endif</td>
    </tr>
    @endfor
  </tbody>
  @endfor
</table>
@endif

@if(!page.incidents().isEmpty())
<h2>${words.get("incidents")}</h2>
<table id="incidents" class="grid">
  <thead><tr><th class="case">${words.get("when_where")}</th><th class="case">${words.get("incident")}</th><th>${words.get("cause")}</th></tr></thead>
  @for(var i : page.incidents())
  <tr>
    <td><a href="${i.incident().report()}">${i.time()}</a><small>${i.place()}</small></td>
    <td>${i.summary()}<small>${i.incident().attempt()}</small></td>
    <td><b>${i.party()}:</b> ${i.cause()}</td>
  </tr>
  @endfor
</table>
@endif

@if(!page.causes().isEmpty())
<h2>${words.get("top_causes")}</h2>
<table id="causes" class="grid">
  <thead><tr><th class="n narrow">${words.get("count")}</th><th class="label">${words.get("party")}</th><th>${words.get("cause")}</th></tr></thead>
  @for(var c : page.causes())
  <tr>
    <td class="n">${c.count()}</td><td>${c.party()}</td>
    <td>@for(var a : c.attempts())<p><a href="${a.result().protocol()}">${a.result().attempt()}</a>: ${a.cause()}</p>@endfor</td>
  </tr>
  @endfor
</table>
@endif

@if(!page.todo().isEmpty())
<h2>${words.get("todo")}</h2>
<table class="grid">
  @for(var t : page.todo())
  <tr><th class="label">${t.id()}</th><td>${t.title()}</td><td class="wide">${t.action()}</td></tr>
  @endfor
</table>
@endif

<h2>${words.get("recordings")}</h2>
<table class="grid">
  @for(var r : page.recordings())
  <tbody>
    @for(var i : r.inputs())
    <tr><td class="wide">${i.name()}</td><td class="hash">SHA-256 ${i.sha256()}</td></tr>
    @endfor
    @if(!r.warnings().isEmpty())
    <tr><th>${words.get("warnings")}</th><td>@for(var w : r.warnings())<div>${w}</div>@endfor</td></tr>
    @endif
    @if(!r.findings().isEmpty())
    <tr><th>${words.get("findings")}</th><td>@for(var f : r.findings())<div>${f}</div>@endfor</td></tr>
    @endif
  </tbody>
  @endfor
</table>
<footer><a href="result.json">result.json</a> · <a href="junit.xml">junit.xml</a></footer>
</main>
</body>
</html>
