@import org.etcslog.analyzer.Parameter
@import org.jspecify.annotations.Nullable
@param @Nullable Parameter p
@param boolean paper
@if(p != null && !paper)
<label class="asked">${p.name()} = <span class="field empty" data-parameter="${p.name()}" data-label="${p.name()}" data-example="${p.example()}"></span></label>
@endif
