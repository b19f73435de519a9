package cornerstone.plan.workitem;

import cornerstone.plan.schedule.WorkStatus;

public record WorkStatusChanged(String workItemId, String title, WorkStatus previous, WorkStatus next) {}
