import type { Photo } from '@cornerstone/contracts';
import { Circle, Eraser, MoveUpRight, Type, Undo2, X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import {
  Button,
  ConfirmDialog,
  Dialog,
  DialogActions,
  Form,
  IconButton,
  Notice,
  SegmentedControl,
  SubmitButton,
  TextField,
} from '@/ui';
import { usePhotoEdits } from '../viewer/api';
import { FullScreen } from '../viewer/FullScreen';
import { flatten } from './draw';
import styles from './markup.module.css';
import { readShapes, type Point, type Shape, type Tool } from './shapes';
import { Sketch } from './Sketch';

const TOOLS = [
  { id: 'arrow', icon: MoveUpRight },
  { id: 'circle', icon: Circle },
  { id: 'text', icon: Type },
] as const;

/** Always draws on the original, so earlier marks can be taken back at any time. */
export function MarkupEditor({ photo, onClose }: { photo: Photo; onClose: () => void }) {
  const { t } = useTranslation(['gallery', 'common']);
  const { saveMarkup, removeMarkup } = usePhotoEdits(photo);
  const [image, setImage] = useState<HTMLImageElement | 'failed'>();
  const [tool, setTool] = useState<Tool>('arrow');
  const [steps, setSteps] = useState<Shape[][]>([]);
  const [textAt, setTextAt] = useState<Point>();
  const [isLeaving, setLeaving] = useState(false);
  const loaded = image === 'failed' ? undefined : image;
  const shapes = steps.at(-1) ?? readShapes(photo.markup);
  const add = (shape: Shape) => setSteps([...steps, [...shapes, shape]]);
  const undo = () => setSteps(steps.slice(0, -1));
  const leave = () => (steps.length > 0 ? setLeaving(true) : onClose());

  async function save() {
    if (loaded && steps.length > 0) {
      await (shapes.length > 0 ? saveMarkup(await flatten(loaded, shapes), { shapes }) : removeMarkup());
    }
    onClose();
  }

  const header = (
    <>
      <IconButton icon={X} label={t('common:actions.cancel')} onPress={leave} />
      <p />
      <IconButton icon={Undo2} label={t('common:actions.undo')} isDisabled={steps.length === 0} onPress={undo} />
      <IconButton
        icon={Eraser}
        label={t('markup.clear')}
        isDisabled={shapes.length === 0}
        onPress={() => setSteps([...steps, []])}
      />
      <Button variant="primary" onPress={save}>
        {t('common:actions.save')}
      </Button>
    </>
  );
  const footer = (
    <div className={styles.tools}>
      <p>{t(`markup.hints.${tool}`)}</p>
      <SegmentedControl
        label={t('markup.tool')}
        options={TOOLS.map((each) => ({ ...each, label: t(`markup.tools.${each.id}`) }))}
        value={tool}
        onChange={setTool}
      />
    </div>
  );

  return (
    <FullScreen label={t('markup.title')} onClose={leave} header={header} footer={footer}>
      {image === 'failed' ? (
        <Notice tone="danger">{t('common:loadFailed')}</Notice>
      ) : (
        <div className={styles.picture} style={{ '--ratio': (photo.width ?? 1) / (photo.height ?? 1) }}>
          <img
            src={photo.originalUrl}
            alt={photo.caption ?? photo.originalFilename}
            onLoad={({ currentTarget }) => setImage(currentTarget)}
            onError={() => setImage('failed')}
          />
          {loaded && <Sketch key={tool} image={loaded} shapes={shapes} tool={tool} onShape={add} onText={setTextAt} />}
        </div>
      )}
      {textAt && (
        <TextDialog onText={(text) => add({ kind: 'text', at: textAt, text })} onClose={() => setTextAt(undefined)} />
      )}
      {isLeaving && (
        <ConfirmDialog
          title={t('markup.leave.title')}
          confirmLabel={t('markup.leave.confirm')}
          onConfirm={onClose}
          onClose={() => setLeaving(false)}
        >
          {t('markup.leave.text')}
        </ConfirmDialog>
      )}
    </FullScreen>
  );
}

function TextDialog({ onText, onClose }: { onText: (text: string) => void; onClose: () => void }) {
  const { t } = useTranslation(['gallery', 'common']);
  const [text, setText] = useState('');

  function add() {
    onText(text.trim());
    onClose();
  }

  return (
    <Dialog title={t('markup.write')} onClose={onClose}>
      <Form onSubmit={add}>
        <TextField
          name="text"
          label={t('markup.tools.text')}
          hideLabel
          isRequired
          autoFocus
          value={text}
          onChange={setText}
        />
        <DialogActions>
          <SubmitButton>{t('common:actions.add')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
