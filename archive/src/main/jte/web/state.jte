@import org.jspecify.annotations.Nullable
@param @Nullable String level
@param @Nullable String mode
@param @Nullable Integer speedKmh
<td>${level}</td>
<td>@if(mode != null)<span class="mode" data-mode="${mode}">${mode}</span>@endif</td>
<td class="number">${speedKmh}</td>
