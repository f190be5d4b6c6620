@import jp.genba.web.view.*
@param Out out
@param Picker picker
<div class="stack" data-picker="${picker.kind().name()}" data-target="${picker.target()}" data-working="${out.say("view.working")}" data-unreadable="${out.say(picker.kind() == Picker.Kind.UPLOAD ? "view.unreachable" : "sync.not-a-photo")}" data-largest="${jp.genba.intake.InputFile.LARGEST_MEGABYTES << 20}" data-too-large="${out.say(jp.genba.text.Text.of("sync.too-large", jp.genba.intake.InputFile.LARGEST_MEGABYTES))}" data-no-code="${out.say("view.no-code")}" data-no-camera="${out.say("view.no-camera")}" data-remove="${out.say("view.remove")}">
  <div class="line">
    @if(picker.kind() == Picker.Kind.SCAN)
    <button type="button" class="button" data-camera>${out.say("view.scan")}</button>
    @endif
    <label class="button">${out.say(picker.label())}<input type="file" class="unseen" accept="${picker.kind() == Picker.Kind.UPLOAD ? null : "image/*"}" multiple="${picker.kind() != Picker.Kind.UPLOAD}"></label>
  </div>
  <div class="photos">@for(String photo : picker.held())<input type="hidden" name="photo" value="${photo}">@endfor</div>
  <div class="result stack"></div>
</div>
