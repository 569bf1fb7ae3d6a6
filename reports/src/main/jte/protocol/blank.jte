@param FormValues.Blank f
<span class="${f.text().isEmpty() ? "field empty" : (f.recorded() ? "field recorded" : "field")}" data-field="${f.id()}" data-label="${f.label()}">${f.text()}</span>
