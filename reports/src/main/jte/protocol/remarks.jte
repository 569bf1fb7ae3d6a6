@import org.etcslog.reports.internal.text.DocumentWords
@param StepRow step
@param DocumentWords words
@if(!step.references().isEmpty())<small>${step.references()}</small>@endif
@if(!step.note().isEmpty())<small>${words.get("note")}: ${step.note()}</small>@endif
@if(!step.time().isEmpty())
<small class="when">${step.time()}@if(!step.state().isEmpty()) · ${step.state()}@endif</small>
@endif
