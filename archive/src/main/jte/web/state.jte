@param String level
@param String mode
@param Integer speedKmh
<td>${level}</td>
<td>@if(mode != null)<span class="mode" data-mode="${mode}">${mode}</span>@endif</td>
<td class="number">${speedKmh}</td>
