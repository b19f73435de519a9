import { useTranslation } from 'react-i18next';
import { FinishSentence, ProgressSentence, useTimeline } from '@/features/schedule';
import { QueryView } from '@/ui';
import { Answer, Question } from '../frame/Answer';
import { TimePicture } from './TimePicture';

export function TimeAnswer() {
  const { t } = useTranslation('overview');
  return (
    <Question text={t('cards.move-in')} href="/schedule" linkText={t('toSchedule')}>
      <QueryView query={useTimeline()}>
        {(timeline) => (
          <Answer
            sentence={<FinishSentence timeline={timeline} />}
            detail={timeline.finish && <ProgressSentence timeline={timeline} />}
          >
            <TimePicture timeline={timeline} />
          </Answer>
        )}
      </QueryView>
    </Question>
  );
}
