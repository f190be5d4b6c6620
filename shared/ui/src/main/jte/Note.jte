@import jp.genba.web.view.*
@param Out out
@param Note note
!{String words = out.say(note.text());}
@if(note.shape() == Note.Shape.HEADING && out.inSection())
<h3>${words}</h3>
@elseif(note.shape() == Note.Shape.HEADING)
<h2>${words}</h2>
@elseif(note.shape() == Note.Shape.INLINE)
<span class="words">${words}</span>
@elseif(note.shape() == Note.Shape.BADGE)
<span class="badge ${note.tone().css()}">${words}</span>
@elseif(note.shape() == Note.Shape.SCRIPT)
<div class="script"><pre>${words}</pre><button type="button" class="button" data-copy="${out.say("view.copied")}">${out.say("view.copy")}</button></div>
@elseif(note.shape() == Note.Shape.PARAGRAPH)
<p class="words ${note.tone().css()}">${words}</p>
@else
<p class="words ${note.shape() == Note.Shape.BANNER ? "banner" : "notice"} ${note.tone().css()}" role="${note.tone() == Tone.ERROR ? "alert" : "status"}">${words}</p>
@endif
