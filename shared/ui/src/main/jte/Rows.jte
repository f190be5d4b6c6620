@import jp.genba.text.Text
@import jp.genba.web.view.*
@param Out out
@param Rows rows
<ul class="rows">
  @for(Rows.Row row : rows.rows())
  <li>
    <a class="row edge-${row.tone().css()}" href="${row.address().isEmpty() ? null : row.address()}">
      <strong>${out.say(row.title())}</strong>
      <span class="line">${out.show(row.badges())}</span>
      @for(Text line : row.lines())
      <span class="quiet">${out.say(line)}</span>
      @endfor
    </a>
  </li>
  @endfor
</ul>
