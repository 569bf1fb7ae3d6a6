@import java.util.List
@param List<View.Cited> items
@if(!items.isEmpty())
<ul class="cited">
@for(var e : items)
<li><span class="time">${e.time()}</span> ${e.statement()} @if(!e.anchor().isEmpty())<a class="place" href="#${e.anchor()}" data-line="${e.field()}">${e.place()}</a>@else<span class="place">${e.place()}</span>@endif</li>
@endfor
</ul>
@endif
