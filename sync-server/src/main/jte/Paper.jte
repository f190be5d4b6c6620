@import java.util.List
@import jp.genba.files.Paper
@import jp.genba.web.view.Out
@param Out out
@param Paper paper
!{List<List<Paper.Cell>> rows = paper.rows();}
<section class="${paper.isLandscape() ? "paper wide" : "paper"}">
<table>
  <colgroup>@for(int width : paper.widths())<col width="${1000 * width / paper.width() / 10.0}%">@endfor</colgroup>
  @for(List<List<Paper.Cell>> part : List.of(rows.subList(0, paper.headRows()), rows.subList(paper.headRows(), rows.size())))
  <tbody class="${part.size() == paper.headRows() ? "repeated" : null}">
    @for(List<Paper.Cell> row : part)
    <tr>@for(Paper.Cell cell : row)<td class="${cell.style().css()}" rowspan="${cell.rows()}" colspan="${cell.columns()}">${out.say(cell.words())}</td>@endfor</tr>
    @endfor
  </tbody>
  @endfor
</table>
</section>
