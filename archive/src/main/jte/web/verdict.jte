@param String verdict
<span class="verdict" data-verdict="${verdict}">${verdict}</span>
