@import org.etcslog.reports.internal.text.DocumentWords
@param IncidentReport.IncidentPage page
@param DocumentWords words
<!DOCTYPE html>
!{var c = page.cause();}
<html lang="${words.language().id()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="${page.scripts().policy()}"/>
<link rel="icon" href="data:,"/>
<title>${page.summary()} · ${words.get("incident_report")}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
<nav>
  <a href="#summary">${words.get("cause")}</a>
  @if(page.pictures().overTime() != null)<a href="#charts">${words.get("charts")}</a>@endif
  <a href="#events">${words.get("events")}</a>
  <a href="index.html" class="away">${words.get("campaign")}</a>
</nav>
<main>
<header id="summary">
<table class="masthead"><tr><td>
  <p class="kicker">${words.get("incident_report")} · ${words.get("generated")}</p>
  <h1>${page.summary()}</h1>
  <p class="quiet">${page.facts()}@if(!page.attempt().isEmpty()) · ${words.get("attempt")} ${page.attempt()}@endif</p>
</td></tr></table>
<table class="why"><tr><td>
  <h3>${words.get("top_cause")}</h3>
  <p><b>${c.party()}:</b> ${c.summary()} @if(!c.clause().isEmpty())<span class="quiet">(${c.clause()})</span>@endif</p>
  @template.protocol.cited(c.evidence())
  @if(!c.next().isEmpty())<p><b>${words.get("next")}:</b> ${c.next()}</p>@endif
</td></tr></table>
@if(!page.gaps().isEmpty())
<div class="box gap">@for(var g : page.gaps())<p>${g}</p>@endfor</div>
@endif
</header>
@template.protocol.charts(page.pictures(), false, words)
@template.protocol.events(page.events(), words)
<h2>${words.get("provenance")}</h2>
<table class="grid">@template.protocol.inputs(page.inputs(), words)</table>
<footer>${words.get("generated")} ${page.version()}. ${words.get("incident_hint")}</footer>
</main>
<script id="data" type="application/json">$unsafe{page.scripts().data()}</script>
<script>$unsafe{page.scripts().code()}</script>
</body>
</html>
