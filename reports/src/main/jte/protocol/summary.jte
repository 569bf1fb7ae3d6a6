@import org.etcslog.reports.internal.text.DocumentWords
@param VerdictScreen summary
@param Analysis analysis
@param DocumentWords words
<header id="summary">
<table class="masthead"><tr>
  <td>
    <p class="kicker">${words.get("protocol")} · ${summary.form()} · ${words.get("generated")}</p>
    <h1>${summary.caseId()}</h1>
    <p class="subtitle">${summary.title()}</p>
    @if(!summary.translatedTitle().isEmpty())<p>${summary.translatedTitle()}</p>@endif
    <p class="quiet">${summary.facts()}</p>
  </td>
  <td class="stamp"><div id="verdict" class="${summary.verdict().id()}"><b>${summary.verdict().sign()} ${summary.verdict().label()}</b> <span>${summary.verdict().meaning()}</span></div></td>
</tr></table>
@if(!summary.assessments().isEmpty())
<div id="assessments" class="box okmB">
  <h3>${words.get("assessments")}</h3>
  @for(var a : summary.assessments())<p class="text">${a}</p>@endfor
</div>
<p id="own-verdict" class="reason">${words.get("own_verdict")}: <b class="${summary.ownVerdict().id()}">${summary.ownVerdict().sign()} ${summary.ownVerdict().label()}</b></p>
@endif
@if(analysis.divergence() == null)<p class="reason">${summary.reason()}</p>@endif
@if(analysis.own())
<table class="${analysis.divergence() == null ? "why undecided" : "why"}"><tr>
  @if(analysis.divergence() != null)<td>@template.protocol.divergence(analysis.divergence(), words)</td>@endif
  @if(analysis.top() != null)
  <td>
    <h3><a href="#analysis">${words.get("top_cause")}</a></h3>
    <p><b>${analysis.top().party()}:</b> ${analysis.top().summary()}</p>
    @if(!analysis.top().next().isEmpty())
    <p class="quiet">${words.get("next")}: ${analysis.top().next()}</p>
    @endif
  </td>
  @endif
</tr></table>
@endif
@if(!summary.unobserved().isEmpty())
<div class="box open">
  <h3>${words.get("to_settle")}</h3>
  @for(var u : summary.unobserved())
  <p><a href="#${u.anchor()}">${u.id()}</a> ${u.text()}@if(!u.remark().isEmpty())<span class="quiet"> – ${u.remark()}</span>@endif</p>
  @endfor
  @if(!summary.moreUnobserved().isEmpty())<p>${summary.moreUnobserved()}</p>@endif
</div>
@endif
@if(!summary.deviations().isEmpty())
<div class="box okmB">
  <h3>${words.get("deviations")}</h3>
  @for(var d : summary.deviations())<p>${d}</p>@endfor
</div>
@endif
@if(!summary.gaps().isEmpty())
<div id="gaps" class="box gap">@for(var g : summary.gaps())<p>${g}</p>@endfor</div>
@endif
<p class="tiles">@for(var s : summary.steps())<a href="#${s.anchor()}" class="tint ${s.status().id()}" title="${s.status().label()}"><b>${s.name()}</b> ${s.status().sign()}</a>@endfor</p>
<p class="counts"><span class="quiet">${words.get("checkpoints")}:</span> @for(var c : summary.counts())<span class="${c.status().id()}">${c.status().sign()} <b>${c.count()}</b> ${c.status().label()} </span>@endfor@if(!summary.findings().isEmpty())<a href="#findings">${summary.findings()}</a>@endif</p>
@if(!summary.warnings().isEmpty())
<div id="warnings" class="box open">
  <h3>⚠ ${words.get("warnings")}</h3>
  @for(var w : summary.warnings())<p>${w}</p>@endfor
</div>
@endif
</header>
