import { X } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { closeDialog } from '../state/dialogs.ts';
import { Button } from './Button.tsx';

interface DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  /** Null for a question that must be answered. */
  readonly onClose?: (() => void) | null;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, onClose = closeDialog, children }: DialogProps): JSX.Element {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={() => onClose?.()} className="backdrop">
      <Modal className={wide ? 'modal wide' : 'modal'}>
        <AriaDialog className="dialog column">
          <div className="dialog-head row">
            <Heading slot="title" level={2} className="grow">
              {title}
            </Heading>
            {onClose && <Button look="quiet" icon={X} label="Close" onClick={onClose} />}
          </div>
          <div className="dialog-body stack">{children}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
