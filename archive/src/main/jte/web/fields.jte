@import java.util.List
@import org.etcslog.decoder.Field
@param List<Field> fields
@param EventPage page
@param ValueFormats show
@if(!fields.isEmpty())
<table>
  <thead><tr><th>Variable</th><th class="number">Value</th><th class="wide">Meaning</th></tr></thead>
  <tbody>
  @for(var field : fields)
  <tr class="${field.name().equals("NID_PACKET") ? "packet" : null}">
    <td class="variable ${show.depth(field.depth())}">${field.name()}</td>
    <td class="number value">
      <a href="${show.search(page.alike(field))}" title="Find this value elsewhere">${field.decimal()}</a>
    </td>
    <td class="wide">${field.meaning()}</td>
  </tr>
  @endfor
  </tbody>
</table>
@endif
