package jp.genba.android;

import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.content.ComponentName;
import android.content.Context;
import android.net.NetworkCapabilities;
import android.net.NetworkRequest;
import android.os.Build;
import android.util.Log;

/** Syncs while the app is closed: as soon as there is a network, and every so often after that. */
public final class SyncJob extends JobService {
  private static final int SOON = 1;
  private static final int REGULAR = 2;

  /** Both jobs outlast the process, and a restart of the phone. */
  static void schedule(Context context) {
    JobScheduler scheduler = context.getSystemService(JobScheduler.class);
    scheduler.schedule(
        job(context, SOON).setBackoffCriteria(30_000, JobInfo.BACKOFF_POLICY_LINEAR).build());
    if (scheduler.getPendingJob(REGULAR) == null) {
      scheduler.schedule(job(context, REGULAR).setPeriodic(JobInfo.getMinPeriodMillis()).build());
    }
  }

  private static JobInfo.Builder job(Context context, int id) {
    JobInfo.Builder job =
        new JobInfo.Builder(id, new ComponentName(context, SyncJob.class)).setPersisted(true);
    if (Build.VERSION.SDK_INT < Build.VERSION_CODES.P) {
      return job.setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY);
    }
    // "Any network" means one that reaches the internet, and a town hall's Wi-Fi may not.
    return job.setRequiredNetwork(
        new NetworkRequest.Builder()
            .removeCapability(NetworkCapabilities.NET_CAPABILITY_NOT_VPN)
            .build());
  }

  @Override
  public boolean onStartJob(JobParameters job) {
    // The regular job keeps its rhythm after a failure; backing off would only make it later.
    new Thread(() -> jobFinished(job, !sync() && job.getJobId() == SOON), "sync job").start();
    return true;
  }

  private boolean sync() {
    try {
      Genba.of(this).app().syncNow();
      return true;
    } catch (RuntimeException failure) {
      Log.w("genba", "sync", failure);
      return false;
    }
  }

  /** A sync can be cut off anywhere, so there is nothing to wind up. */
  @Override
  public boolean onStopJob(JobParameters job) {
    return true;
  }
}
