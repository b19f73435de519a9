import type { GalleryPhoto, Photo } from '@cornerstone/contracts';
import { ChevronLeft, ChevronRight, PenLine, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { useTranslation } from 'react-i18next';
import Lightbox, { type ControllerRef, type ZoomRef } from 'yet-another-react-lightbox';
import Inline from 'yet-another-react-lightbox/plugins/inline';
import Zoom from 'yet-another-react-lightbox/plugins/zoom';
import 'yet-another-react-lightbox/styles.css';
import { useIsPhone } from '@/lib';
import { Editing, IconButton } from '@/ui';
import { MarkupEditor } from '../markup/MarkupEditor';
import { FullScreen } from './FullScreen';
import { PhotoFacts } from './PhotoFacts';
import { PhotoMenu } from './PhotoMenu';
import styles from './viewer.module.css';

const PLUGINS = [Inline, Zoom];
const nothing = () => null;

interface Props {
  /** Those of one record, which can be put in order, or the gallery's, which name their records. */
  photos: (Photo | GalleryPhoto)[];
  /** How many there are, where `photos` holds only the first. */
  total?: number;
  startId: string;
  /** Told of each photo that is turned to. The viewer does not wait for it, which would swallow fast keystrokes. */
  onTurn?: (id: string) => void;
  onClose: () => void;
}

export function PhotoViewer({ photos, total = photos.length, startId, onTurn, onClose }: Props) {
  const { t } = useTranslation(['gallery', 'common']);
  const isPhone = useIsPhone();
  const controller = useRef<ControllerRef>(null);
  const zoom = useRef<ZoomRef>(null);
  const [openId, setOpenId] = useState(startId);
  const [unmarkedId, setUnmarkedId] = useState<string | null>(null);
  const [isMarking, setMarking] = useState(false);
  const slides = useMemo(
    () =>
      photos.map((photo) => ({
        src: photo.id === unmarkedId ? photo.originalUrl : photo.fileUrl,
        alt: photo.caption ?? photo.originalFilename,
      })),
    [photos, unmarkedId],
  );
  const index = photos.findIndex(({ id }) => id === openId);
  const photo = photos[index];
  if (!photo) return null;
  const [previous, next] = [photos[index - 1], photos[index + 1]];

  function show(other: Photo | undefined) {
    if (!other || other.id === openId) return;
    // A locked photo has other buttons, and the one that holds the focus may be about to go.
    if (other.isLocked !== photo?.isLocked) controller.current?.focus();
    setOpenId(other.id);
    onTurn?.(other.id);
  }

  function magnify(direction: 'zoomIn' | 'zoomOut') {
    zoom.current?.[direction]();
    // There the arrow keys move an enlarged picture.
    controller.current?.focus();
  }

  function handleKey(event: KeyboardEvent) {
    const isEnlarged = (zoom.current?.zoom ?? 1) > 1;
    const action = {
      Escape: onClose,
      '+': () => magnify('zoomIn'),
      '-': () => magnify('zoomOut'),
      ...(!isEnlarged && { ArrowLeft: () => show(previous), ArrowRight: () => show(next) }),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.stopPropagation();
    action();
  }

  const header = (
    <>
      <p aria-live="polite">{t('viewer.position', { position: index + 1, total })}</p>
      {!isPhone && <IconButton icon={ZoomOut} label={t('viewer.zoomOut')} onPress={() => zoom.current?.zoomOut()} />}
      <IconButton icon={ZoomIn} label={t('viewer.zoomIn')} onPress={() => zoom.current?.zoomIn()} />
      {!photo.isLocked && (
        <Editing>
          <IconButton icon={PenLine} label={t('markup.title')} onPress={() => setMarking(true)} />
        </Editing>
      )}
      <PhotoMenu
        photo={photo}
        order={'date' in photo ? undefined : photos.map(({ id }) => id)}
        onDeleted={() => ((next ?? previous) ? show(next ?? previous) : onClose())}
      />
      <IconButton icon={X} label={t('common:actions.close')} onPress={onClose} />
    </>
  );
  const facts = (
    <PhotoFacts
      photo={photo}
      isUnmarked={unmarkedId === openId}
      onUnmark={(isOn) => setUnmarkedId(isOn ? openId : null)}
    />
  );

  return (
    <FullScreen label={t('viewer.title')} onClose={onClose} onKey={handleKey} header={header} footer={facts}>
      <Lightbox
        plugins={PLUGINS}
        slides={slides}
        index={index}
        on={{ view: (view) => show(photos[view.index]) }}
        inline={{ className: styles.slides }}
        carousel={{ finite: true, preload: 1, padding: 0 }}
        controller={{ ref: controller }}
        zoom={{ ref: zoom, scrollToZoom: true, maxZoomPixelRatio: 4 }}
        render={{ buttonPrev: nothing, buttonNext: nothing, buttonZoom: nothing }}
        labels={{
          'Photo gallery': t('title'),
          Carousel: t('title'),
          Slide: t('viewer.title'),
          '{index} of {total}': t('viewer.slide'),
        }}
      />
      <div className={styles.steps}>
        <IconButton
          variant="secondary"
          icon={ChevronLeft}
          label={t('viewer.previous')}
          data-end={!previous || undefined}
          onPress={() => show(previous)}
        />
        <IconButton
          variant="secondary"
          icon={ChevronRight}
          label={t('viewer.next')}
          data-end={!next || undefined}
          onPress={() => show(next)}
        />
      </div>
      {isMarking && (
        <MarkupEditor
          photo={photo}
          onClose={() => {
            setMarking(false);
            setUnmarkedId(null);
          }}
        />
      )}
    </FullScreen>
  );
}
