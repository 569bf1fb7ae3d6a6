@import java.util.List
@import org.etcslog.reports.internal.text.DocumentWords
@param List<Provenance.Input> files
@param DocumentWords words
@for(var i : files)
<tr><th class="label">${i.name()}</th><td>${i.content()} · ${words.get("clock")}: ${i.clock()}<div class="hash">SHA-256 ${i.sha256()}</div>@for(var w : i.warnings())<small>⚠ ${w}</small>@endfor</td></tr>
@endfor
