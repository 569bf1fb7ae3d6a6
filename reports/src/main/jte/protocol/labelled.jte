@param FormValues.Blank f
<small>${f.label()}</small>@template.protocol.blank(f)
