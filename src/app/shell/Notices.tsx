import { X } from 'lucide-react';
import type { JSX } from 'react';
import { useJobs, type Job } from '../state/jobs.ts';
import { attempt, dismiss, useNotices, type Notice } from '../state/notices.ts';
import { Button } from '../ui/Button.tsx';

function JobLine({ job: { title, progress, controller } }: { readonly job: Job }): JSX.Element {
  const { done, total, detail } = progress;
  return (
    <div className="notice job">
      <div className="grow">
        <p className="clip">
          {title}
          {detail && <span className="muted"> · {detail}</span>}
        </p>
        <progress aria-label={title} {...(total > 0 && { value: done, max: total })} />
      </div>
      <Button onClick={() => controller.abort()}>Cancel</Button>
    </div>
  );
}

function NoticeLine({ notice }: { readonly notice: Notice }): JSX.Element {
  const { text, tone, action } = notice;
  const act = (): void => {
    dismiss(notice);
    void attempt(() => action?.run());
  };
  return (
    <div className={`notice ${tone ?? ''}`} role={tone ? 'alert' : 'status'}>
      <p className="grow">{text}</p>
      {action && <Button onClick={act}>{action.label}</Button>}
      <Button look="quiet" icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

export function Notices(): JSX.Element {
  const { shown, spoken } = useNotices();
  const jobs = useJobs((state) => state.jobs);
  return (
    // React Aria leaves its top layer usable while a dialog is open.
    <section className="notices" aria-label="Messages" data-react-aria-top-layer="true">
      {shown.map((notice) => (
        <NoticeLine key={notice.text} notice={notice} />
      ))}
      {jobs.map((job, i) => (
        <JobLine key={i} job={job} />
      ))}
      <div className="unseen" aria-live="polite" data-testid="spoken">
        <p key={spoken.count}>{spoken.text}</p>
      </div>
    </section>
  );
}
