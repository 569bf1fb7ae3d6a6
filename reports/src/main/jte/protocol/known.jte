@param String text
<span class="${text.isEmpty() ? "field empty" : "field recorded"}">${text}</span>
