@import org.etcslog.reports.internal.text.DocumentWords
@param Analysis.Divergence d
@param DocumentWords words
<h3>${words.get("divergence")}: <a href="#${d.anchor()}">${d.where()}</a></h3>
<table class="pairs">
<tr><th>${words.get("expected")}</th><td>${d.expected()}</td></tr>
<tr><th>${words.get("happened")}</th><td>${d.happened()}</td></tr>
@if(!d.margin().isEmpty())<tr><th>${words.get("margin")}</th><td>${d.margin()}</td></tr>@endif
@if(!d.when().isEmpty())<tr><th>${words.get("when_where")}</th><td>${d.when()}</td></tr>@endif
</table>
