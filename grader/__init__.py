"""The service: people, courses, deadlines, queues, pages, REST and LTI."""
