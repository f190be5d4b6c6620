@import jp.genba.web.view.*
@param Out out
@param Grid grid
<div class="scroll">
<table class="${grid.headings().isEmpty() ? "grid pairs" : "grid"}">
  @if(!grid.headings().isEmpty())
  <thead><tr>
    @for(int i = 0; i < grid.headings().size(); i++)
    !{String heading = out.say(grid.headings().get(i));}
    @if(heading.isEmpty())
    <td></td>
    @else
    <th scope="col" class="${grid.css(i)}">${heading}</th>
    @endif
    @endfor
  </tr></thead>
  @endif
  <tbody>
  @for(Grid.Line line : grid.lines())
    <tr class="${line.isTotal() ? "total" : null}">
    @for(int i = 0; i < line.cells().size(); i++)
      <td class="${grid.span(line, i) > 1 ? null : grid.css(i)}" colspan="${grid.span(line, i)}">${out.show(line.cells().get(i))}</td>
    @endfor
    </tr>
  @endfor
  </tbody>
</table>
</div>
